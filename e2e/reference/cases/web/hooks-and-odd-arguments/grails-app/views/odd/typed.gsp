<%@ page contentType="text/csv" %>a,b
