package demo

import org.aopalliance.intercept.MethodInterceptor
import org.aopalliance.intercept.MethodInvocation

class PassingAdvice implements MethodInterceptor {
    Object invoke(MethodInvocation call) { call.proceed() }
}
