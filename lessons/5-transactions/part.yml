title: Transactions
