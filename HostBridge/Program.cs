System.Console.WriteLine(new V2Embedded.EngineFixed.Shape().IsValid());
