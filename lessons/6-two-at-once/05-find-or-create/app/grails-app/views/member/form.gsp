<g:form action="joinOnce" useToken="true">
    <label>E-mail <g:textField name="email" value="bob@example.com"/></label>
    <button>Join</button>
</g:form>
