${flash.message}
<f:display bean="book"/>
