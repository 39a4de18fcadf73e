<g:applyLayout name="frame"><html><head><title>In <g:layoutTitle/></title></head><body><div><g:layoutBody/></div></body></html></g:applyLayout>
