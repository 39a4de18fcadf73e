/** Prints a value with its class, or the exception. Suggestions are left out, since Groovy's own vary from run to run. */
static void show(Closure expression) {
    try {
        def value = expression()
        def kind = value instanceof List ? 'List' : value instanceof Set ? 'Set' : value instanceof Map ? 'Map' : value?.getClass()?.simpleName
        System.out.println("${value == null ? null : value.inspect()} : $kind".toString())
    } catch (Throwable thrown) {
        System.out.println("${thrown.getClass().name}: ${thrown.message?.readLines()?.find()}".toString())
    }
}
