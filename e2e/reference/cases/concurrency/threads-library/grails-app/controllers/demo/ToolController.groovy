package demo

import java.util.concurrent.*
import java.util.concurrent.atomic.AtomicInteger
import java.util.concurrent.locks.ReentrantLock

class ToolController {
    GuardedService guardedService

    def monitorAndTransaction() {
        def (byModifier, byAnnotation, byAnnotationFirst) = [[], [], []]
        guardedService.byModifier(byModifier)
        guardedService.byAnnotation(byAnnotation)
        guardedService.byAnnotationFirst(byAnnotationFirst)
        render "$byModifier $byAnnotation $byAnnotationFirst ${guardedService.holdsItself()}"
    }

    def noSession() {
        def seen = []
        Thread.start {
            seen << attempt { Note.count() }
            seen << attempt { Note.get(1) }
            seen << attempt { Note.findByText('a') }
            seen << attempt { new Note(text: 'a').save() }
            seen << attempt { Note.withTransaction { new Note(text: 'b').save().id } }
            seen << attempt { Note.withNewSession { Note.count() } }
            seen << attempt { Note.withSession { Note.count() } }
            seen << attempt { params.id }
        }.join()
        render seen.join('\n')
    }

    def submit() {
        ExecutorService pool = Executors.newFixedThreadPool(2)
        def seen = []
        seen << pool.submit { 1 }.get()
        seen << pool.submit({ 2 } as Callable).get()
        seen << pool.submit({ 3 } as Runnable).get()
        seen << pool.invokeAll([{ 4 }, { 5 }])*.get()
        seen << attempt { pool.submit({ throw new IllegalStateException('no') } as Callable).get() }
        pool.shutdown()
        seen << pool.awaitTermination(5, TimeUnit.SECONDS) << pool.isTerminated()
        seen << attempt { pool.submit {} }.split(':')[0]
        render seen.join('\n')
    }

    def oneWorker() {
        def pool = Executors.newSingleThreadExecutor()
        def local = ThreadLocal.withInitial { 0 }
        def gate = new CountDownLatch(1)
        def order = new CopyOnWriteArrayList()
        pool.execute { gate.await() }
        def futures = (1..3).collect { n -> pool.submit({ local.set(local.get() + n); order << local.get() } as Callable) }
        def late = attempt { futures[0].get(50, TimeUnit.MILLISECONDS) }
        def cancelled = futures[1].cancel(false)
        gate.countDown()
        futures[2].get()
        pool.shutdown()
        render "$late $cancelled $order ${attempt { futures[1].get() }} ${local.get()}"
    }

    def counting() {
        def (atomic, map, lock) = [new AtomicInteger(), new ConcurrentHashMap(), new ReentrantLock()]
        int locked = 0
        (1..4).collect {
            Thread.start {
                25.times { n ->
                    atomic.incrementAndGet()
                    map.merge(n % 2, 1) { a, b -> a + b }
                    lock.lock()
                    try { locked++ } finally { lock.unlock() }
                }
            }
        }*.join()
        render "$atomic $map $locked"
    }

    def tryLock() {
        def lock = new ReentrantLock()
        def seen = []
        lock.lock()
        lock.lock()
        Thread.start {
            seen << lock.tryLock() << lock.tryLock(30, TimeUnit.MILLISECONDS) << lock.isLocked() << attempt { lock.unlock() }
        }.join()
        seen << lock.holdCount
        2.times { lock.unlock() }
        Thread.start { seen << lock.tryLock() }.join()
        render "$seen"
    }

    def waitAndNotify() {
        def (monitor, items, taken) = [new Object(), [], []]
        def consumer = Thread.start {
            3.times {
                synchronized (monitor) {
                    while (!items) monitor.wait()
                    taken << items.remove(0)
                }
            }
        }
        (1..3).each { n -> synchronized (monitor) { items << n; monitor.notifyAll() } }
        consumer.join()
        render "$taken ${attempt { monitor.wait() }.split(':')[0]}"
    }

    def signals() {
        def (queue, permits, arrivals) = [new ArrayBlockingQueue(1), new Semaphore(1), new ConcurrentLinkedQueue()]
        def barrier = new CyclicBarrier(2, { arrivals << 'both' })
        def producer = Thread.start { (1..3).each { queue.put(it) }; barrier.await() }
        def taken = (1..3).collect { queue.take() }
        barrier.await()
        producer.join()
        render "$taken $arrivals ${queue.poll()} ${permits.tryAcquire()} ${permits.tryAcquire(10, TimeUnit.MILLISECONDS)}"
    }

    def stages() {
        def seen = []
        seen << CompletableFuture.supplyAsync { 20 }.thenApply { it + 1 }.get()
        def failing = CompletableFuture.supplyAsync { throw new IllegalStateException('no') }
        seen << attempt { failing.join() } << attempt { failing.get() }
        seen << failing.thenApply { 'never' }.exceptionally { it.class.simpleName }.join()
        def both = [CompletableFuture.runAsync {}, CompletableFuture.completedFuture(2)]
        seen << CompletableFuture.allOf(*both).join() << both*.isDone()
        render seen.join('\n')
    }

    def threads() {
        def seen = []
        def worker = new Thread({ seen << Thread.currentThread().name } as Runnable, 'worker')
        seen << worker.isAlive()
        worker.start()
        worker.join()
        seen << worker.isAlive() << attempt { worker.start() }
        Thread.start { throw new IllegalStateException('nobody catches this') }.join()
        def timer = Executors.newSingleThreadScheduledExecutor()
        def later = timer.schedule({ seen << 'later'; 7 } as Callable, 200, TimeUnit.MILLISECONDS)
        seen << 'sooner'
        def result = later.get()
        timer.shutdown()
        render "$seen $result"
    }

    private static String attempt(Closure work) {
        try {
            return "${work()}"
        } catch (Exception e) {
            return "${e.class.simpleName}: ${e.cause?.class?.simpleName}"
        }
    }
}
