<%@ page import="java.text.SimpleDateFormat; demo.Size" contentType="text/plain;charset=UTF-8" %>
<%-- a comment --%>%{-- another --}%
<g:if test="${none}">a</g:if>
<g:elseif test="${people.size() > 1}">b</g:elseif>
<g:else>c</g:else>
<g:if test="false">d</g:if> <g:if env="test">e</g:if> <g:unless test="${none}">f</g:unless>
<g:each in="${people}">${it.name},</g:each> ${it}
<g:each in="${[a: 1, b: 2]}" var="k, v">${k}=${v};</g:each> <g:each in="${none}" var="x">${x}</g:each> <g:each in="[1, 2]" var="n" status="i">${i}:${n} </g:each>
<g:set var="n" value="${0}"/><g:while test="${n < 2}"><% n++ %>${n}</g:while>
<g:findAll in="${people}" expr="it.id != 1">${it.name}</g:findAll> <g:collect in="${people}" expr="it.id">${it}</g:collect> <g:grep in="${[1, 'a']}" filter="String">${it}</g:grep>
<% for (size in Size.values()) { %> ${size} <% } %>
<% def format = new SimpleDateFormat('yyyy') %>${format.format(day)} <g:def var="z" value="${3}"/>${z}
<g:join in="${[1, '<']}" delimiter="-"/> <g:set var="s" value="v" scope="request"/>${request.s} ${s} ${actionName} ${params.id}
<g:render template="row" collection="${[1, 2]}"/><g:render template="/page/row" bean="${7}" var="row"/><g:render template="row" model="[row: 1]">body</g:render><tmpl:row row="t"/>
<g:include action="part" id="4" params="[extra: 'e']"/>
