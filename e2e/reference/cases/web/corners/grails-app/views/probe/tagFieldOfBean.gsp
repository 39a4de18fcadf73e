<g:textField name="title" bean="${book}"/>
