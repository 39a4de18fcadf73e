<g:formatDate date="${day}"/> <g:formatDate date="${none}"/> <g:formatDate date="${day}" type="date"/> <g:formatDate date="${day}" type="datetime" style="MEDIUM"/> <g:formatDate date="${day}" type="date" style="LONG"/> <g:formatDate date="${java.time.LocalDate.of(2020, 2, 3)}" format="dd.MM.yyyy"/> <g:formatDate date="${day}" format="EEEE MMMM"/>
<g:formatNumber number="${1234.567}"/> <g:formatNumber number="${1234.567}" type="number" maxFractionDigits="1"/> <g:formatNumber number="${1234.5}" type="currency" currencyCode="USD"/> <g:formatNumber number="${0.256}" type="percent"/> <g:formatNumber number="${1234.5}" format="#,##0.00" locale="de"/>
<g:formatBoolean boolean="${true}"/> <g:formatBoolean boolean="${false}" false="no"/>
<g:fieldValue bean="${survey}" field="weight"/> <g:fieldValue bean="${survey}" field="day"/> <g:fieldValue bean="${survey}" field="size"/> <g:fieldError bean="${survey}" field="name"/>
<g:renderErrors bean="${survey}"/> <g:renderErrors bean="${survey}" field="age" as="list"/> <g:hasErrors>any</g:hasErrors> <g:hasErrors bean="${survey}" field="size">no</g:hasErrors>
<g:eachError bean="${survey}" field="name"><g:message error="${it}"/></g:eachError>
<g:paginate total="200" maxsteps="3"/>
<g:sortableColumn property="name" title="Name"/> <g:sortableColumn property="age" titleKey="plain" defaultOrder="desc" class="c"/>
