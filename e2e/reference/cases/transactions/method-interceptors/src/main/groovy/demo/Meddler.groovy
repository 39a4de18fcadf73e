package demo

import org.aopalliance.intercept.MethodInterceptor
import org.aopalliance.intercept.MethodInvocation

class Meddler implements MethodInterceptor {
    Object invoke(MethodInvocation call) {
        if (call.arguments[0] == 'refused') {
            throw new IOException('refused')
        }
        if (call.arguments[0] == 'skipped') {
            return 'not called'
        }
        call.arguments[0] = call.arguments[0].toUpperCase()
        try {
            call.proceed()
        } catch (IllegalStateException e) {
            "second try: ${call.proceed()}".toString()
        }
    }
}
