package wiki

class BootStrap {
    def init = {
        Page.withTransaction {
            new Page(title: 'Opening hours', text: 'Nine to five').save()
        }
    }
}
