<html><head><meta name="layout" content="missing"><title>U</title></head><body onload="go('${1}')"><content tag="side">side</content>main</body></html>
