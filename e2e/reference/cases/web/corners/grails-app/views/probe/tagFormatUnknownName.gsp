<g:formatDate date="${day}" formatName="none"/>
