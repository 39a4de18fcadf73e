<div title="${pageProperty(name: 'page.side')}" class="${pageProperty(name: 'body.class')}"><g:layoutTitle default="none"/>|<g:pageProperty name="meta.x"/>|<g:layoutBody/></div>
