<html>
<head>
<meta name="layout" content="frame">
<meta name="colour" content="red &amp; blue" />
<title>${text}</title>
<style>p {}</style>
</head>
<body class="home"><content tag="side">side ${text}</content>main</body>
</html>
