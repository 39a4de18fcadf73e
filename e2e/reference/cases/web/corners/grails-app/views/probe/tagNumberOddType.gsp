<g:formatNumber number="${1}" type="odd"/>
