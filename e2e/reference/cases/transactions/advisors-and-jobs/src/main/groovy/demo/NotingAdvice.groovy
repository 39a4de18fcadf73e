package demo

import org.aopalliance.intercept.MethodInterceptor
import org.aopalliance.intercept.MethodInvocation

class NotingAdvice implements MethodInterceptor {
    String label

    Object invoke(MethodInvocation call) {
        if (call.method.name in ['sell', 'lend']) Log.note(label)
        call.proceed()
    }
}
