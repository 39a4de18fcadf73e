package demo

trait Signing {

    String signed() {
        "${Desk.state()} then ${step()}"
    }
}
