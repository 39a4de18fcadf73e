<f:all bean="author"/>
<f:display bean="author"/>
