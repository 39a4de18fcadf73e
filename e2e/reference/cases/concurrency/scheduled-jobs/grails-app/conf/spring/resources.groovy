beans = {
    scheduling(demo.Scheduling)
}
