package demo

class PressService extends AuthorListener {
}
