package journal

class ProfileController {
    def show() {
        render 'Your profile'
    }
}
