package demo

abstract class Guarding {

    boolean admits() {
        if (params.name != 'Eve') return true
        render status: 403, text: "refused by ${getClass().simpleName}"
        false
    }
}
