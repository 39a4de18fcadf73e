package demo

import org.aopalliance.intercept.MethodInterceptor
import org.aopalliance.intercept.MethodInvocation

class Watcher implements MethodInterceptor {
    String label

    Object invoke(MethodInvocation call) {
        if (call.method.name in ['getMetaClass', 'getProperty']) {
            return call.proceed()
        }
        Diary.note "$label: $call.method.name $call.arguments of ${call.getThis().getClass().simpleName}"
        try {
            call.proceed()
        } finally {
            Diary.note "$label: left $call.method.name"
        }
    }
}
