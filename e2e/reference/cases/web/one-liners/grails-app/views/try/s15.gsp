<%@ page import="demo.*" defaultCodec="none" %>${book.title} ${Kind.POEMS}<g:applyLayout name="box" params="[x: 1]">in</g:applyLayout><g:include action="st1"/>
