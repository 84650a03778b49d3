coinop_node_test(cluster_arcade arcade.test.mjs e2e cluster)
coinop_node_test(cluster_failover failover.test.mjs e2e cluster)
coinop_node_test(cluster_fairness fairness.test.mjs e2e cluster)
coinop_node_test(cluster_copies copies.test.mjs e2e cluster)
