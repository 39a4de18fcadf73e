<f:field bean="book" property="title" label="Name"/>
<f:field bean="${book}" property="blurb" required="true" value="Given"/>
<f:with bean="book"><f:field property="pages"/><f:widget property="genre"/><f:display property="title"/></f:with>
