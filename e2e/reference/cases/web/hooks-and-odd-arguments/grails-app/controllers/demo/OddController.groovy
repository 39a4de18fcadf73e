package demo

class OddController {
    def decimal(BigDecimal amount) { render "got $amount" }
    def whole(BigInteger amount) { render "got $amount" }
    def date(Date day) { render "${day != null}" }
    def size(Size size) { render "got $size" }
    def list(List items) { render "got $items" }
    def map(Map items) { render "got $items" }
    def array(String[] items) { render "got $items" }
    def untyped(amount) { render "got $amount" }
    def uri() { render "$request.requestURI $request.forwardURI" }
    def echo() { render "$params.id" }
    def status() { response.status = 202 }
    def writes() { response.writer << 'written' }
    def text() { 'returned' }
    def first() { forward action: 'second', params: [b: 2] }
    def second() { render params.sort().toString() }
    def answer() { respond([a: 1]) }
    def typed() { [:] }
    def json() { render "${request.JSON}" }
    def command(OddCommand command) { render "$command.name ${command.errors.allErrors*.code}" }
}

class OddCommand {
    String name
}
