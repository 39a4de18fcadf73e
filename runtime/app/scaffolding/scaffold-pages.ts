import { decapitalize } from '../../groovy/index.ts';

function page(title: string, content: string): string {
  return `<html>
<head><meta name="layout" content="main"/><title>${title}</title></head>
<body>
<% log.info 'This scaffolded page has the fields, links and forms of the real one, in plainer markup.' %>
<h1>${title}</h1>
<g:if test="\${flash.message}"><p role="status">\${flash.message}</p></g:if>
${content}
</body>
</html>
`;
}

/** The views of `static scaffold`, by their names. */
export function scaffoldPages(className: string): Record<string, string> {
  const bean = decapitalize(className);
  const object = `\${this.${bean}}`;
  const listLink = `<g:link action="index">${className} List</g:link>`;
  const newLink = `<g:link action="create">New ${className}</g:link>`;
  const form = (method: string, button: string, hidden: string = ''): string => `<p>${listLink}</p>
<g:renderErrors bean="${object}"/>
<g:form resource="${object}" controller="\${controllerName}" method="${method}">${hidden}
<f:all bean="${bean}"/>
<button>${button}</button>
</g:form>`;

  return {
    index: page(
      `${className} List`,
      `<p>${newLink}</p>
<f:table collection="\${${bean}List}" controller="\${controllerName}"/>
<g:if test="\${${bean}Count > params.int('max')}"><g:paginate total="\${${bean}Count}"/></g:if>`,
    ),
    show: page(
      `Show ${className}`,
      `<p>${listLink} · ${newLink}</p>
<f:display bean="${bean}"/>
<g:form resource="${object}" controller="\${controllerName}" method="DELETE">
<g:link action="edit" resource="${object}" controller="\${controllerName}">Edit</g:link>
<button>Delete</button>
</g:form>`,
    ),
    create: page(`Create ${className}`, form('POST', 'Create')),
    edit: page(
      `Edit ${className}`,
      form('PUT', 'Update', `<g:hiddenField name="version" value="\${this.${bean}?.version}"/>`),
    ),
  };
}
