<g:paginate max="10"/>
