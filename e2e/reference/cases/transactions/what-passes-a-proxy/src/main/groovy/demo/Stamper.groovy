package demo

import org.aopalliance.intercept.MethodInterceptor
import org.aopalliance.intercept.MethodInvocation

class Stamper implements MethodInterceptor {

    Object invoke(MethodInvocation call) {
        "stamped ${call.proceed()}".toString()
    }
}
