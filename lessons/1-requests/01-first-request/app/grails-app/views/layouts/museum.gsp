<html>
<body>
<h2>Guest book</h2>
<g:layoutBody/>
</body>
</html>
