import demo.PassingAdvice
import org.springframework.aop.framework.autoproxy.BeanNameAutoProxyCreator

beans = {
    passingAdvice(PassingAdvice)
    proxies(BeanNameAutoProxyCreator) {
        beanNames = ['advisedService']
        interceptorNames = ['passingAdvice']
        proxyTargetClass = true
    }
}
