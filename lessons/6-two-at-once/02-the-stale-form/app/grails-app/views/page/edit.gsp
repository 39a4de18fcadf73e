<g:form action="update" id="${page.id}">
    <g:hiddenField name="version" value="${page.version}"/>
    <p><label>Title <g:textField name="title" value="${page.title}"/></label></p>
    <p><label>Text <g:textField name="text" value="${page.text}"/></label></p>
    <button>Save</button>
</g:form>
