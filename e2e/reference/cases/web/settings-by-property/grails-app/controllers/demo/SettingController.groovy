package demo

class SettingController {
    def present() {
        def config = grailsApplication.config
        render "${config.shop.name} ${config.shop.hours} ${config['shop.name']} ${config.shop.owner} ${config.shop.owner ?: 'nobody'}"
    }

    def absent() {
        def config = grailsApplication.config
        render "${config.mail} ${config.mail == null} ${config.mail ?: 'none'} ${config.mail?.host} ${config['mail']}"
    }

    def below() {
        def config = grailsApplication.config
        render "${config.mail.host} ${config.mail.smtp.port ?: 25} ${config.mail.host == null}"
    }

    def belowPresent() { render "${grailsApplication.config.shop.owner.name}" }
}
