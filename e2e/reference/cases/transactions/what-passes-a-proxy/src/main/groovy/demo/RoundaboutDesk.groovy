package demo

import java.util.concurrent.Callable

abstract class RoundaboutDesk extends Desk implements Signing {

    def grailsApplication

    static String askStatically(Desk desk) {
        desk.step()
    }

    String waysToItself(String name) {
        def bean = grailsApplication.mainContext.getBean("${name}Service".toString())
        def pointer = this.&step
        def inner = new Callable<String>() {
            String call() { step() }
        }
        [
            "this: ${this.step()}",
            "bean: ${bean.step()}",
            "safe: ${bean?.step()}",
            "spread: ${[bean]*.step()}",
            "after the bean: ${step()}",
            "closure: ${[1].collect { step() }}",
            "owner: ${[1].collect { owner.step() }}",
            "bean in a closure: ${[1].collect { bean.step() }}",
            "pointer: ${pointer()}",
            "inner class: ${inner.call()}",
            "static: ${askStatically(bean)}",
        ].join('\n')
    }
}
