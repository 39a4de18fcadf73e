<g:form action="update" id="${choir.id}">
    <g:each in="${choir.singers}" var="singer" status="i">
        <label>Name <input name="singers[${i}].name" value="${singer.name}"></label>
        <label>Voice <input name="singers[${i}].voice" value="${singer.voice}"></label>
    </g:each>
    <button>Save</button>
</g:form>
