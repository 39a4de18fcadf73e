package museum

import org.aopalliance.intercept.MethodInterceptor
import org.aopalliance.intercept.MethodInvocation

class UsageAdvice implements MethodInterceptor {
    Object invoke(MethodInvocation call) {
        Object result = call.proceed()
        Probe.look 'Method interceptor'
        new Usage(method: call.method.name).save()
        result
    }
}
