package demo

class HookController {
    def beforeInterceptor = [action: this.&guard, except: 'open']
    def afterInterceptor = { model -> model.extra = 'added' }

    private guard() {
        if (params.key) return true
        render 'stopped'
        false
    }

    def open() { render 'open' }

    def page() { [own: 'own'] }
}
