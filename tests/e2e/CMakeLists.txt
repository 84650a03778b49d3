coinop_add_test_folders()
