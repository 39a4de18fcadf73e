<html><head><title>T</title><meta name="layout" content="box"/><meta name="x" content="y"/></head><body class="c"><content tag="side">S</content>B</body></html>
