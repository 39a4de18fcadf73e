package wiki

class BootStrap {
    def init = {
        Page.withTransaction {
            new Page(title: 'Opning hours', text: 'Nine to five').save()
        }
    }
}
