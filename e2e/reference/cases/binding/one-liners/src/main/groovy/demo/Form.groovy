package demo

import grails.validation.Validateable

class Form implements Validateable {
    String[] words
    Integer[] numbers
    int[] plain
    Character letter
    Locale locale
    TimeZone zone
    UUID uuid
    URL url
    BigInteger huge
    Integer whole
    int primitive
    Double real
    Size size
    Money money
    Date day
    Set<Integer> unique
    List<Size> sizes
    List<Integer> counts
    List untyped
    Map<String, Integer> scores
    String text
    Boolean flag
}
