package demo

class GuardFilters {
    def trailService

    def filters = {
        everything(controller: '*', action: '*', controllerExclude: 'trail') {
            before = { trailService.note "before $controllerName.$actionName" }
            after = { Map model ->
                trailService.note "after, with $model"
                if (model != null) model.extra = 'added'
                true
            }
            afterView = { Exception e -> trailService.note "after the view, with ${e?.message}" }
        }
        guarded(controller: 'page', action: 'secret|hidden') {
            before = {
                if (params.key) return true
                redirect(controller: 'page', action: 'open')
                false
            }
            after = { trailService.note 'after the guard' }
        }
        byUri(uri: '/page/closed/**') {
            before = {
                render(status: 403, text: 'closed')
                false
            }
        }
    }
}
