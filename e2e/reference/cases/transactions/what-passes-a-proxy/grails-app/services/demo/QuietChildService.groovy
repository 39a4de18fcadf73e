package demo

class QuietChildService extends PlainService {

    static transactional = false
}
