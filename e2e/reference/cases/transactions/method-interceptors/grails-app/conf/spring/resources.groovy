import demo.Meddler
import demo.Watcher
import org.springframework.aop.framework.autoproxy.BeanNameAutoProxyCreator
import org.springframework.aop.support.NameMatchMethodPointcutAdvisor

beans = {
    watcher(Watcher) {
        label = 'watcher'
    }
    meddler(Meddler)
    watchAdding(NameMatchMethodPointcutAdvisor) {
        mappedNames = ['add*']
        advice = ref('watcher')
    }
    meddleWithAdd(NameMatchMethodPointcutAdvisor) {
        mappedName = 'add'
        advice = ref('meddler')
    }
    noteProxies(BeanNameAutoProxyCreator) {
        beanNames = ['note*']
        interceptorNames = ['watchAdding', 'meddleWithAdd']
        proxyTargetClass = true
    }
    plainProxies(BeanNameAutoProxyCreator) {
        beanNames = 'plainService'
        interceptorNames = 'watcher'
        proxyTargetClass = true
    }
}
