<html>
<head><meta name="layout" content="museum"/></head>
<body>
<ul><g:render template="entry" collection="${entries}" var="entry"/></ul>
<form action="/sign" method="post">
    <label>Name <input name="name" required></label>
    <label>Town <input name="town"></label>
    <button>Sign</button>
</form>
</body>
</html>
