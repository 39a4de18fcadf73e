<g:formatNumber number="${1234.565}" type="number" maxFractionDigits="2" roundingMode="DOWN" groupingUsed="false"/>
