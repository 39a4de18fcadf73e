<g:formatDate date="${day}" format="HH:mm" timeZone="Asia/Tokyo"/>
