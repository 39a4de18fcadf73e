package demo

class OptedOutChildService extends OptedOutService {
}
