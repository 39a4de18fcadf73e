package demo

class ChildService extends PlainService {
}
